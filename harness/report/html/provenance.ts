import { markup, webLink, type Content, type Markup } from '../markup.js';
import type { Results, Run } from '../../core/results.js';
import type { Entrant } from '../standings.js';
import { groupBy } from '../../core/words.js';

export function provenanceSection({ toolVersion, command, runs }: Results, measured: Entrant[]): Markup {
  const sources = groupBy(runs, ({ suite, suiteCommit, published }) =>
    JSON.stringify([suite, suiteCommit, published?.source]),
  );
  const facts = [
    command && fact('Command', markup`<pre>${command.split(/(\s+)/).map(unbroken)}</pre>`),
    fact('Measured with', `mcycle ${toolVersion ?? '(version not recorded)'}`),
    measured.map(({ label, version, emulator }) => fact(label, markup`${version} <code>${emulator}</code>`)),
    [...sources.values()].map(([run]) => fact(run.published ? 'Published results' : run.suite, origin(run))),
  ];
  return markup`<dl class="card provenance">${facts}</dl>`;
}

/** Keeps a line from breaking after the dashes of an option. */
function unbroken(word: string): Content {
  return word.startsWith('-') ? markup`<span>${word}</span>` : word;
}

function fact(term: string, description: Content): Markup {
  return markup`<dt>${term}</dt><dd>${description}</dd>`;
}

function origin({ suiteRepository, suiteCommit, published }: Run): Content {
  if (!suiteRepository && !suiteCommit) return published?.source ?? 'bundled or local files';
  const isOnGitHub = /^[\w.-]+\/[\w.-]+$/.test(suiteRepository ?? '');
  const url = isOnGitHub
    ? `https://github.com/${suiteRepository}/tree/${suiteCommit ?? 'HEAD'}`
    : suiteRepository;
  return markup`${webLink(suiteRepository, url)} ${suiteCommit && markup`<code>${suiteCommit}</code>`}`;
}
