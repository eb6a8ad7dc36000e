// Upper case last, since lowering a sigma depends on its neighbours.
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}
