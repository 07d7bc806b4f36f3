/**
 * Reports. After a run:
 *
 *   const comparison = compareWithBaseline(results, readResults(path), path);   // with --baseline
 *   const paths = writeReports(results, folder, { comparison });
 *   print(renderTerminal(results, { colour }) + renderComparison(comparison, { colour }));
 */
export { renderBadge } from './badge.js';
export { compareWithBaseline, renderBaseline, type BaselineComparison, type Change } from './baseline.js';
export { renderComparison } from './comparison-text.js';
export { renderCsv } from './csv.js';
export { renderHtml, type HtmlOptions } from './html/page.js';
export { renderJunit } from './junit.js';
export { renderMarkdown } from './markdown.js';
export { mergeResults, type ResultsFile } from './merge.js';
export { withPublished } from './published.js';
export { loadResults, readResults } from './read.js';
export * from '../core/results.js';
export { renderTerminal, type TerminalOptions } from './terminal.js';
export { REPORT_FILES, writeBaseline, writeReports, type ReportOptions, type ReportPaths } from './write.js';
