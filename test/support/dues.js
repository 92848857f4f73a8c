/** A CSV file of so many dues, for the example reminder. */
export function duesCsv(count) {
  const row = (_, index) => `ET-${index},Customer ${index},05/12/2026,${1000.5 * (index + 1)}\n`;
  return `Invoice,Customer,Due Date,Amount\n${Array.from({ length: count }, row).join('')}`;
}
