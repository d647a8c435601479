import { expect, test } from 'vitest';
import { Turns } from './turns.ts';

test('tasks start in order, a few at a time, and one that fails frees its place', async () => {
  const turns = new Turns(2);
  const started = [];
  let [running, most] = [0, 0];
  const task = (index) => async () => {
    started.push(index);
    most = Math.max(most, ++running);
    await Promise.resolve();
    running--;
    if (index === 1) throw new Error('No.');
    return index;
  };
  const results = await Promise.allSettled([0, 1, 2, 3, 4].map((index) => turns.take(task(index))));
  expect(results.map(({ value }) => value)).toEqual([0, undefined, 2, 3, 4]);
  expect([started, most]).toEqual([[0, 1, 2, 3, 4], 2]);
});

test('a task that waits for a later one does not hold it up for good', async () => {
  const turns = new Turns(1);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const tasks = [() => released, () => released, async () => release('done')];
  expect(await Promise.all(tasks.map((task) => turns.take(task)))).toEqual([
    'done',
    'done',
    undefined,
  ]);
});
