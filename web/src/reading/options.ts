// How a choice in the import dialog changes the options for reading.
import type { Reading } from "../protocol.ts";

export type Options = Record<string, string>;
/** "edge" is the column of a table of memberships that names the edge, and "name" one that names the rows. */
export type Role = "vertex" | "edge" | "weight" | "name" | "ignored";

const ROW_OPTIONS = ["columns", "edges-in", "weight-column"];
const TABLE_OPTIONS = ["table", "header", "footer", "separator", "hash", "prefix", "r", ...ROW_OPTIONS];

/** The options that were worked out from the value of a key, and must be worked out again when it changes. */
const DEPENDENTS: Record<string, string[]> = {
  format: [...TABLE_OPTIONS, "index"],
  index: TABLE_OPTIONS,
  separator: ["prefix", "table", "r", ...ROW_OPTIONS],
  table: ["r", ...ROW_OPTIONS],
  weighted: ["columns", "weight-column", "r"],
  mixed: ["r"],
};

/** The empty value leaves an option to detection. */
export function withOption(options: Options, key: string, value: string): Options {
  const entries = Object.entries({ ...options, [key]: value });
  return Object.fromEntries(entries.filter(([name, text]) => text !== "" && !DEPENDENTS[key]?.includes(name)));
}

/** The role of each column. A column of weights that are not being used counts as ignored. */
export function rolesOf({ roles, options }: Reading): Role[] | null {
  return roles?.map((role) => (role === "weight" && !options.weighted ? "ignored" : (role as Role))) ?? null;
}

/** Gives one column a role. Only one column can hold the weights or the edge's name, so another that did is ignored. */
export function withRole(roles: Role[], column: number, role: Role): Role[] {
  return roles.map((old, i) => (i === column ? role : old === role && role !== "vertex" ? "ignored" : old));
}

/** The options that give the columns these roles. */
export function withRoles(options: Options, roles: Role[]): Options {
  const columns = (role: Role) => roles.flatMap((each, i) => (each === role ? String(i + 1) : []));
  const [edge, weight, vertices] = [columns("edge"), columns("weight"), columns("vertex")];
  // The dialog shows only the first columns of a wide table, so those that follow a last column of vertices are such too.
  const open = roles.at(-1) === "vertex" && edge.length === 0 ? "-" : "";
  const table = edge.length > 0 ? "memberships" : options.table === "memberships" ? "edges" : (options.table ?? "");
  const changes = {
    table,
    r: "",
    columns: [...edge, ...vertices].join(",") + open,
    weighted: weight.length > 0 ? "1" : "",
    "weight-column": weight[0] ?? "",
  };
  return Object.fromEntries(Object.entries({ ...options, ...changes }).filter(([, value]) => value !== ""));
}

export function sameOptions(a: Options, b: Options): boolean {
  return Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
}
