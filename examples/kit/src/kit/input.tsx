import { mixWidget } from 'mixcss/react';
import { Label, Slot } from 'radix-ui';
import { useId, type ReactElement } from 'react';
import { field, fieldError, fieldHint, fieldLabel, input } from './input.css.ts';

export const Input = mixWidget(input, { as: 'input', styleable: true });

const Frame = mixWidget(field);
const Name = mixWidget(fieldLabel, { as: Label.Root });
const Hint = mixWidget(fieldHint);
const Problem = mixWidget(fieldError);

interface FieldProps {
  label: string;
  hint?: string;
  /** Shows in place of the hint, and marks the control as invalid. */
  error?: string;
  /** An `Input` or a `Select`. */
  children: ReactElement;
}

/** Gives a control its label, and a hint or an error that screen readers read with it. */
export function Field({ label, hint, error, children }: FieldProps) {
  const [id, noteId] = [useId(), useId()];
  return (
    <Frame>
      <Name htmlFor={id}>{label}</Name>
      <Slot.Root
        id={id}
        aria-describedby={error || hint ? noteId : undefined}
        aria-invalid={error ? true : undefined}
      >
        {children}
      </Slot.Root>
      {error ? (
        <Problem id={noteId} role="alert" text={error} />
      ) : (
        hint && <Hint id={noteId} text={hint} />
      )}
    </Frame>
  );
}
