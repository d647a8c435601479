import console from 'node:console';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { createApp, planApps } from './apps.js';
import { launch } from './browser.js';
import { checkStyled } from './check.js';
import { HELP, readOptions } from './options.js';
import { build, measureBuild, measureRebuild, profileBuild } from './parts/build.js';
import { measureDev } from './parts/dev.js';
import { measureEditor } from './parts/editor.js';
import { measureRecalc } from './parts/recalc.js';
import { measureSize } from './parts/size.js';
import { report } from './report.js';
import { installMixcss, installPeers, OUTPUT } from './setup.js';

/** Measures every app once in each round, so that a machine's drift falls on all alike. */
async function interleave(part, apps, { rounds, slowSeconds }, measure) {
  for (let round = 1; round <= rounds; round++) {
    for (const app of apps.filter(({ slow }) => !slow.includes(part))) {
      const start = performance.now();
      await measure(app);
      const seconds = (performance.now() - start) / 1000;
      console.error(`${part} ${round}/${rounds} ${app.name}: ${seconds.toFixed(1)} s`);
      if (round === 1 && rounds > 1 && seconds > slowSeconds) app.slow.push(part);
    }
  }
}

async function run(options) {
  const wants = (part) => options.parts.includes(part);
  const apps = planApps(options).filter(
    ({ main, timed }) => main || wants('size') || (timed && (wants('build') || wants('rebuild'))),
  );
  if (apps.length === 0) throw new Error('Those engines skip those sizes.');
  const main = apps.filter((app) => app.main);
  const ours = apps.filter(({ engine }) => engine.label.startsWith('mixcss'));
  const versions = installPeers();
  if (ours.length > 0) installMixcss({ rebuild: options.rebuild, withTypes: wants('editor') });
  for (const app of apps) await createApp(app);

  const timed = apps.filter((app) => app.timed);
  if (wants('build')) await interleave('build', timed, options, measureBuild);
  await interleave(
    'untimed build',
    apps.filter(({ samples }) => !samples.seconds),
    { rounds: 1 },
    build,
  );
  for (const app of options.profile ? ours : [])
    console.error(`profile ${await profileBuild(app)}`);
  apps.forEach(measureSize);

  const browser = await launch();
  try {
    for (const app of apps) await checkStyled(browser, app);
    console.error(`checked ${apps.length} pages`);
    if (wants('recalc'))
      await measureRecalc(
        browser,
        main.filter(({ engine }) => !engine.unstyled),
        options.rounds,
      );
    // From here on, the apps' builds are of edited sources.
    if (wants('rebuild'))
      await interleave(
        'rebuild',
        timed.filter(({ kind }) => kind === 'system'),
        options,
        measureRebuild,
      );
    if (wants('editor'))
      await interleave(
        'editor',
        main.filter(({ engine }) => engine.completion),
        options,
        measureEditor,
      );
    if (wants('dev'))
      await interleave(
        'dev',
        main.filter(({ engine }) => !engine.skipsDev),
        options,
        (app) => measureDev(browser, app),
      );
    const markdown = report(apps, options, { Chromium: browser.version(), ...versions });
    const samples = Object.fromEntries(apps.map((app) => [app.name, app.samples]));
    writeFileSync(join(OUTPUT, 'samples.json'), JSON.stringify(samples, null, 2));
    writeFileSync(join(OUTPUT, 'report.md'), `${markdown}\n`);
    console.log(markdown);
  } finally {
    await browser.close();
  }
}

try {
  const options = readOptions();
  if (options.help) console.log(HELP);
  else await run(options);
} catch (error) {
  console.error(error.message, error.cause ?? '');
  process.exitCode = 1;
}
