/** TypeScript 7 answers many questions in one trip, but a trip for thousands of files costs more than its parts. */
const FILES_PER_BATCH = 500;

export function inBatches<File>(files: readonly File[]): File[][] {
  const count = Math.ceil(files.length / FILES_PER_BATCH);
  return Array.from({ length: count }, (_, index) =>
    files.slice(index * FILES_PER_BATCH, (index + 1) * FILES_PER_BATCH),
  );
}
