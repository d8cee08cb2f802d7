/** Names offsets in a text by line and column. The lines are counted once, when first asked for. */
export function positionsIn(text: string): (offset: number) => string {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    const line = starts.findLastIndex((start) => start <= offset);
    return `line ${line + 1}, column ${offset - (starts[line] ?? 0) + 1}`;
  };
}
