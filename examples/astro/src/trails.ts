export const trails = [
  {
    slug: 'river-loop',
    name: 'River loop',
    level: 'easy',
    kilometres: 6,
    summary: 'Flat gravel under alders, with two footbridges.',
  },
  {
    slug: 'north-ridge',
    name: 'North ridge',
    level: 'hard',
    kilometres: 17,
    summary: 'A long climb, then an hour above the trees.',
  },
  {
    slug: 'old-quarry',
    name: 'Old quarry',
    level: 'easy',
    kilometres: 9,
    summary: 'Along the tramway to a flooded slate pit.',
  },
] as const;
