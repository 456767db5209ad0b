/** The text of what `prose` returns, with each formula as its TeX or left out. */
export function words(node, withTeX = true): string {
  if (Array.isArray(node)) return node.map((child) => words(child, withTeX)).join("");
  if (node?.props?.tex) return withTeX ? `$${node.props.tex}$` : "";
  return node?.props ? words(node.props.children, withTeX) : (node ?? "");
}
