import { expect } from '@playwright/test';
import type { Files, Output } from '../app.ts';
import { pageFiles } from '../index.ts';
import type { Driver, Engine, EngineName, Key, System } from './driver.ts';
import { serve, type Site, type SiteOptions } from './site.ts';

const DEFAULT_SYSTEM: System = { colorScheme: 'light', reducedMotion: false, print: false };
const FRAME = `document.querySelector('iframe')`;

/** A page that works the same in every engine, with a real mouse and keyboard. */
export class Tab {
  readonly engineName: EngineName;
  readonly #engine: Engine;
  #system = DEFAULT_SYSTEM;
  #site: Site | undefined;
  #window: Driver | undefined;

  constructor(engine: Engine, engineName: EngineName) {
    this.engineName = engineName;
    this.#engine = engine;
  }

  /** Builds `pageFiles(styles, body)`, minified, and opens it at 1280 by 720. */
  render(styles: string, body: string): Promise<Output> {
    return this.open(pageFiles(styles, body));
  }

  /** Builds an app, minified, and opens its index.html at 1280 by 720. */
  async open(files: Files, options: SiteOptions = {}): Promise<Output> {
    await this.close();
    this.#site = await serve(files, options);
    await this.#load(this.#site);
    return this.#site.output;
  }

  /** Changes the system's settings. If they differ, an open app loads afresh. */
  async emulate(settings: Partial<System>): Promise<void> {
    const before = JSON.stringify(this.#system);
    this.#system = { ...this.#system, ...settings };
    if (this.#site && JSON.stringify(this.#system) !== before) await this.#load(this.#site);
  }

  /** Loads the open app afresh. */
  async reload(): Promise<void> {
    if (this.#site) await this.#load(this.#site);
  }

  async resize(width: number, height: number): Promise<void> {
    await this.#run(`Object.assign(${FRAME}, ${JSON.stringify({ width, height })}).offsetWidth`);
    // Firefox brings a frame's media queries up to date a moment later.
    await this.evaluate(async (size) => {
      do await new Promise(requestAnimationFrame);
      while (!matchMedia(size).matches);
    }, `(width: ${width}px) and (height: ${height}px)`);
  }

  /** Calls a function in the page. Its argument and its result travel as JSON. */
  evaluate<Result, Argument>(
    callback: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    return this.#runInFrame(`(${callback})(${JSON.stringify(argument)})`);
  }

  /** Like `evaluate`, with the elements that match a selector. There must be one at least. */
  evaluateAll<Result, Argument>(
    selector: string,
    callback: (elements: [HTMLElement, ...HTMLElement[]], argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    const find = (selector: string): Element[] => {
      const elements = [...document.querySelectorAll(selector)];
      if (elements.length === 0) throw new Error(`Nothing matches '${selector}'.`);
      return elements;
    };
    const elements = `(${find})(${JSON.stringify(selector)})`;
    return this.#runInFrame(`(${callback})(${elements}, ${JSON.stringify(argument)})`);
  }

  /** A property's computed value for each match: `css('p', 'top')` gives `['0px', '8px']`. */
  css(selector: string, property: string): Promise<string[]> {
    return this.evaluateAll(
      selector,
      (all, name) => all.map((element) => getComputedStyle(element).getPropertyValue(name)),
      property,
    );
  }

  /** Waits until the matches have these values of a property, one value for each. */
  expectCss(selector: string, property: string, ...values: string[]): Promise<void> {
    return expect.poll(() => this.css(selector, property), selector).toEqual(values);
  }

  get mouse(): Driver['mouse'] {
    return this.#driver.mouse;
  }

  get keyboard(): Driver['keyboard'] {
    return this.#driver.keyboard;
  }

  /** Points at the middle of the first match. */
  async hover(selector: string): Promise<void> {
    const { x, y, width, height } = await this.evaluateAll(selector, ([first]) =>
      first.getBoundingClientRect(),
    );
    await this.mouse.move(Math.round(x + width / 2), Math.round(y + height / 2));
  }

  async click(selector: string): Promise<void> {
    await this.hover(selector);
    await this.mouse.down();
    await this.mouse.up();
  }

  async press(key: Key): Promise<void> {
    await this.keyboard.down(key);
    await this.keyboard.up(key);
  }

  async close(): Promise<void> {
    await this.#window?.close();
    await this.#site?.close();
    this.#window = this.#site = undefined;
  }

  get #driver(): Driver {
    if (this.#window) return this.#window;
    throw new Error('The tab is empty. Call render() or open() first.');
  }

  async #load({ url }: Site): Promise<void> {
    await this.#window?.close();
    this.#window = await this.#engine.open(this.#system);
    await this.#window.goto(url);
    const errors = await this.#run(`(${FRAME}.contentWindow.focus(), errors)`);
    expect(errors, 'errors as the page loads').toEqual([]);
  }

  #runInFrame<Result>(expression: string): Promise<Result> {
    return this.#run(`${FRAME}.contentWindow.eval(${JSON.stringify(expression)})`);
  }

  // Results are JSON, since the protocols differ on objects and Firefox's is slow with large ones.
  async #run<Result>(expression: string): Promise<Result> {
    const json = await this.#driver.evaluate(
      `Promise.resolve(${expression}).then((value) => JSON.stringify({ value }))`,
    );
    return JSON.parse(json as string).value;
  }
}
