import { allOf, assertThat, everyItem, hasProperty, hasSize, hasUniqueItems, satisfies } from 'hamcrest-ts';

const COLOURS = 'red orange yellow green teal blue violet pink brown grey black white'.split(' ');
const box = COLOURS.map((colour) => ({ colour, material: 'wax', wrapper: `Finest ${colour} crayon` }));

test('a box holds twelve wax crayons, each named on its wrapper, and no colour twice', () => {
  assertThat(
    box,
    allOf(
      hasSize(12),
      everyItem(hasProperty('material', 'wax')),
      everyItem(
        satisfies('in a wrapper that names its colour', (crayon) => crayon.wrapper.includes(crayon.colour)),
      ),
      hasUniqueItems((crayon) => crayon.colour),
    ),
  );
});
