/** Line icons, as paths in a box of 24 by 24. */
export const PATHS = {
  back: 'M19 12H5m6-6-6 6 6 6',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  contrast: 'M12 3a9 9 0 0 0 0 18 9 9 0 0 0 0-18v18m0-13.5h7.5M12 12h9m-9 4.5h7.5',
  link: 'M10 14a4 4 0 0 0 6 0l3-3a4.2 4.2 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4.2 4.2 0 0 0 6 6l1-1',
  person: 'M12 4a4 4 0 0 0 0 8 4 4 0 0 0 0-8M4 21a8 6 0 0 1 16 0',
};
