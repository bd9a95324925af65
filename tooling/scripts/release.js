// The steps of a release that changesets lacks. Each runs from the repository's root.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const readManifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function updateManifest(folder, fields) {
  const manifest = { ...readManifest(folder), ...fields };
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

function publicFolders() {
  return ['packages', 'apps']
    .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(`${folder}/package.json`) && !readManifest(folder).private);
}

/** Code, which is left alone, or a link or image whose target is a file of the repository. */
const CODE_OR_LINK = /(`+)[^]*?\1|(!?)(\[(?:[^[\]]|\[[^\]]*\])*\])\((?![a-z]+:|#)([^)]+)\)/g;

function withFullLinks(markdown, folder, address, commit) {
  return markdown.replace(CODE_OR_LINK, (match, code, image, text, target) =>
    code
      ? match
      : `${image}${text}(${address}/${image ? 'raw' : 'blob'}/${commit}/${posix.join(folder, target)})`,
  );
}

const steps = {
  /** An install from git gives the root package, which is the umbrella. */
  'copy-version': () => updateManifest('.', { version: readManifest('packages/dictkit').version }),

  /** Provenance needs each package to name the repository, and npm shows a README without the files beside it. */
  'name-repository'() {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, GITHUB_SHA: commit } = process.env;
    if (!server || !name || !commit) {
      throw new Error('Set GITHUB_SERVER_URL, GITHUB_REPOSITORY and GITHUB_SHA, as a GitHub workflow does.');
    }
    const address = `${server}/${name}`;
    for (const directory of publicFolders()) {
      updateManifest(directory, { repository: { type: 'git', url: `git+${address}.git`, directory } });
      const readme = `${directory}/README.md`;
      writeFileSync(readme, withFullLinks(readFileSync(readme, 'utf8'), directory, address, commit));
    }
  },
};

steps[process.argv[2]]();
