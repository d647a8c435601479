import { useId } from 'react';
import * as styles from './choice.css.ts';

interface Props<Option extends string> {
  readonly label: string;
  readonly options: readonly Option[];
  /** A list makes it a group of checkboxes, and a single option one of radio buttons. */
  readonly chosen: Option | readonly Option[];
  readonly onPick: (option: Option) => void;
}

const isList = <T,>(value: T | readonly T[]): value is readonly T[] => Array.isArray(value);

/** `lightBlue` as "LightBlue", and `rtl` as "RTL". */
const titleOf = (option: string) => option.replace(/^(?:ltr$|rtl$|.)/, (it) => it.toUpperCase());

/** A segmented switch, made of native inputs. */
export function Choice<Option extends string>({ label, options, chosen, onPick }: Props<Option>) {
  const name = useId();
  return (
    <fieldset className={styles.group}>
      <legend className={styles.legend}>{label}</legend>
      <div className={styles.track}>
        {options.map((option) => (
          <label key={option} className={styles.option}>
            <input
              className={styles.input}
              type={isList(chosen) ? 'checkbox' : 'radio'}
              name={name}
              checked={isList(chosen) ? chosen.includes(option) : chosen === option}
              onChange={() => onPick(option)}
            />
            {titleOf(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
