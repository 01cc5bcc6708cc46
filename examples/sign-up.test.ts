/** @jest-environment jsdom */
// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { allOf, assertThat, eventually, not } from 'hamcrest-ts';
import { hasText, isDisabled, isEnabled, isInDocument, isVisible } from 'hamcrest-ts/dom';
import { createElement as tag, useState } from 'react';

function SignUp() {
  const [agreed, setAgreed] = useState(false);
  const [sent, setSent] = useState(false);
  return tag(
    'div',
    null,
    tag('input', { type: 'checkbox', onChange: () => setAgreed(!agreed) }),
    tag('button', { disabled: !agreed, onClick: () => setSent(true) }, 'Join'),
    sent && tag('p', { role: 'status' }, 'Welcome aboard'),
  );
}

test('joining waits for agreement, and then greets', async () => {
  render(tag(SignUp));
  assertThat(screen.getByRole('button'), isDisabled());
  assertThat(screen.queryByRole('status'), not(isInDocument()));

  fireEvent.click(screen.getByRole('checkbox'));
  assertThat(screen.getByRole('button'), isEnabled());
  fireEvent.click(screen.getByRole('button'));
  await eventually(() => screen.queryByRole('status'), allOf(isVisible(), hasText(/^Welcome/)));
});
