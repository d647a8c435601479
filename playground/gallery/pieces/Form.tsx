import { $flex, FlexBoxStyler } from 'mixcss';
import { Box, ColumnBox, PressableBox, StyledText } from 'mixcss/react';
import { useId, useState } from 'react';
import { filledButton } from './button.ts';
import { field, fieldError, fieldHint, fieldLabel } from './field.ts';

const form = FlexBoxStyler()
  .width(Infinity)
  .maxWidth(320)
  .crossAxisAlignment('stretch')
  .spacing(18);

function Field({
  label,
  hint,
  type,
}: {
  label: string;
  hint: string;
  type: string;
}) {
  const id = useId();
  const [error, setError] = useState('');
  return (
    <ColumnBox style={$flex.crossAxisAlignment('stretch').spacing(6)}>
      <StyledText as="label" htmlFor={id} style={fieldLabel} text={label} />
      <Box
        as="input"
        id={id}
        type={type}
        required
        style={field}
        aria-invalid={error !== ''}
        aria-describedby={`${id}-note`}
        onChange={() => setError('')}
        onInvalid={({ currentTarget }) =>
          setError(currentTarget.validationMessage)
        }
      />
      <StyledText
        id={`${id}-note`}
        style={error ? fieldError : fieldHint}
        text={error || hint}
      />
    </ColumnBox>
  );
}

export function Form() {
  const [news, setNews] = useState('Send it empty to see the errors.');
  return (
    <ColumnBox
      as="form"
      style={form}
      onSubmit={(event) => {
        event.preventDefault();
        setNews('It is valid. Nothing was sent.');
      }}
    >
      <Field label="Project" type="text" hint="Any name will do." />
      <Field label="Email" type="email" hint="It stays in this page." />
      <PressableBox
        type="submit"
        style={filledButton.merge($flex.mainAxisAlignment('center'))}
      >
        Subscribe
      </PressableBox>
      <StyledText role="status" style={fieldHint} text={news} />
    </ColumnBox>
  );
}
