import type { InputHTMLAttributes, VNode } from "preact";
import { useState } from "preact/hooks";

interface Props {
  value: unknown;
  read(text: string): unknown;
  write(value: unknown): string;
  onValue(value: unknown): void;
  attributes: InputHTMLAttributes<HTMLInputElement>;
}

/** Shows what was typed, such as `0,10`, for as long as the value is still the one that was read from it. */
export function TypedInput({ value, read, write, onValue, attributes }: Props): VNode {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  return (
    <input
      type="text"
      autocomplete="off"
      {...attributes}
      value={typed && typed.value === value ? typed.text : write(value)}
      onInput={({ currentTarget: { value: text } }) => {
        const next = read(text);
        setTyped({ text, value: next });
        onValue(next);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
