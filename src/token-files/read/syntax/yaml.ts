import type * as Yaml from 'js-yaml';
import { failure, LIMITS } from '../../problems.ts';
import { loadParser, setMember, tooDeep } from './data.ts';

/** A number with its spelling, which a key has to keep: `050`, `1.0`. */
class Spelled {
  readonly value: number;
  readonly text: string;

  constructor(value: number, text: string) {
    this.value = value;
    this.text = text;
  }
}

type Mapping = Map<string, unknown>;

const keyText = (key: unknown): string => (key instanceof Spelled ? key.text : String(key));

function schemaOf(yaml: typeof Yaml): Yaml.Schema {
  const numbers = [yaml.intCoreTag, yaml.floatCoreTag].map((tag) =>
    yaml.defineScalarTag(tag.tagName, {
      implicit: true,
      implicitFirstChars: tag.implicitFirstChars,
      identify: () => false,
      resolve(...args) {
        const value = tag.resolve(...args);
        return typeof value === 'number' ? new Spelled(value, args[0]) : value;
      },
    }),
  );
  const mapping = yaml.defineMappingTag<Mapping>(yaml.mapTag.tagName, {
    create: () => new Map(),
    identify: () => false,
    addPair(map, key, value) {
      if (key instanceof Map || Array.isArray(key)) return 'a key has to be a name';
      map.set(keyText(key), value);
      return '';
    },
    has: (map, key) => map.has(keyText(key)),
    keys: (map) => map.keys(),
    get: (map, key) => map.get(keyText(key)),
  });
  return yaml.CORE_SCHEMA.withTags(yaml.mergeTag, ...numbers, mapping);
}

/** Reads one YAML document, with its anchors and merge keys. */
export function parseYaml(file: string, text: string): unknown {
  const yaml = loadParser('js-yaml') as typeof Yaml;
  let documents: unknown[];
  try {
    documents = yaml.loadAll(text, {
      schema: schemaOf(yaml),
      maxDepth: LIMITS.nesting,
      maxTotalMergeKeys: LIMITS.nodes,
    });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(file);
    if (error.reason.includes('maxTotalMergeKeys')) throw tooLarge(file);
    const line = error.mark ? `:${error.mark.line + 1}` : '';
    throw failure({ file: file + line }, `is not YAML: ${error.reason}.`);
  }
  const [first, ...others] = documents.filter((document) => document !== null);
  if (others.length > 0)
    throw failure({ file }, 'holds several YAML documents. Give each a file of its own.');
  return expanded(file, first);
}

function tooLarge(file: string): Error {
  const limits = `${LIMITS.nodes} values or ${LIMITS.fileBytes / 1e6} MB`;
  return failure({ file }, `its aliases expand past the limit of ${limits}.`);
}

/** The document as plain data. An alias shares its anchor's value until it is copied here. */
function expanded(file: string, document: unknown): unknown {
  const seen = new Set<unknown>();
  let copies = 0;
  let characters = 0;

  function copy(value: unknown, depth: number, isCopy: boolean): unknown {
    if (depth > LIMITS.nesting) throw tooDeep(file);
    if (typeof value === 'string') characters += value.length;
    if ((isCopy && ++copies > LIMITS.nodes) || characters > LIMITS.fileBytes) throw tooLarge(file);
    if (value instanceof Spelled) return value.value;
    if (typeof value !== 'object' || value === null) return value;
    const isRepeated = seen.has(value);
    seen.add(value);
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, isRepeated));
    const entries = [...(value as Mapping)];
    // To YAML, the token alias `{color.red}` without quotes is a mapping with one empty key.
    const [only] = entries;
    if (entries.length === 1 && only![1] === null && !/^\$?value$/.test(only![0]))
      return copy(`{${only![0]}}`, depth, isCopy);
    const object = {};
    for (const [key, item] of entries) {
      characters += key.length;
      setMember(object, key, copy(item, depth + 1, isRepeated));
    }
    return object;
  }
  return copy(document, 0, false);
}
