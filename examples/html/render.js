// Stands in for a site generator, whose templates would read classes.json as data.
import { readFileSync, writeFileSync } from 'node:fs';

const classes = JSON.parse(readFileSync('dist/classes.json', 'utf8'))['styles/menu.css.ts'];

const page = readFileSync('template.html', 'utf8').replace(/\{\{(\w+)\}\}/g, (_, name) => {
  if (!Object.hasOwn(classes, name)) throw new Error(`menu.css.ts has no export '${name}'.`);
  return classes[name];
});

writeFileSync('dist/index.html', page);
