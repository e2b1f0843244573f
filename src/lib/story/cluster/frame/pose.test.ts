import { expect, test } from 'vitest';
import { layoutOf } from '../layout/layout';
import { restingIn } from '../moment';
import { BY_STRATEGY, storyOf, subjectOf } from '../test-programs';
import { fadingAfter, motionsOf, poseAt, strokeAt } from './pose';

test.each(Object.entries(BY_STRATEGY))('in a %s join, what rests looks as it does at the true position', (_, join) => {
  const story = storyOf(subjectOf(join('left')));
  const { chips, trails } = layoutOf(story, 840);
  const things = [
    ...[...chips.values()].map((chip) => ({ moments: motionsOf(chip.seat), at: (where) => poseAt(chip, where) })),
    ...trails.map((trail) => ({
      moments: [trail.when, fadingAfter(trail.when)],
      at: (where) => strokeAt(trail, where)
    }))
  ];
  let rests = 0;
  for (let to = 0.25; to < story.steps.length - 1; to += 0.25) {
    for (const { moments, at } of things) {
      const rest = restingIn(moments, { from: to - 0.25, to });
      if (rest === undefined) continue;
      rests++;
      expect([at(to - 0.24), at(to)]).toEqual([at(rest), at(rest)]);
    }
  }
  expect(rests).toBeGreaterThan(things.length);
});
