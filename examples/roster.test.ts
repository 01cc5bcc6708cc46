import { assertThat, inArray, not } from 'hamcrest-ts';

const rosters = new Map([
  ['Denver Nuggets', ['Point guard', 'Centre']],
  ['Utah Jazz', ['Forward']],
]);

test('a team that was created is in the league', () => {
  assertThat('Team not created', 'Utah Jazz', inArray(rosters.keys()));
});

test("a player is on no other team's roster", () => {
  assertThat('Player on two teams', 'Centre', not(inArray(rosters.get('Utah Jazz') ?? [])));
});
