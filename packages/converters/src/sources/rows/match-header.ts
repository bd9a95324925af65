/** The column that `name` stands for: the same name, else the only one that differs in letter case alone. */
export function matchHeader(name: string, header: readonly string[]): string | undefined {
  if (header.includes(name)) return name;
  const lower = name.toLowerCase();
  const alike = header.filter((column) => column.toLowerCase() === lower);
  return alike.length === 1 ? alike[0] : undefined;
}
