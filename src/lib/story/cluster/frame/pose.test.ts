import { expect, test } from 'vitest';
import { layoutOf } from '../layout/layout';
import { restingAt, tickOf } from '../moment';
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
  for (let frame = 0; frame <= (story.steps.length - 1) * 20; frame++) {
    const position = frame / 20;
    for (const { moments, at } of things) {
      const rest = restingAt(moments, (tick) => tick <= tickOf(position));
      if (rest === undefined) continue;
      rests++;
      expect(at(rest)).toEqual(at(position));
    }
  }
  expect(rests).toBeGreaterThan(things.length);
});
