# Publishes the reference and the workbench at each release. The branch `site` keeps earlier versions, which
# citations point to. Before the first run, choose Settings > Pages > Source > GitHub Actions, and let tags
# deploy under Settings > Environments > github-pages.
name: Pages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: write
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v5
      - name: Write the site over its earlier versions
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          if [ -n "$(git ls-remote --heads origin site)" ]; then
            git fetch --depth 1 origin site
            git worktree add -B site "$RUNNER_TEMP/site" FETCH_HEAD
          else
            git worktree add --orphan -b site "$RUNNER_TEMP/site"
          fi
          node dist/harness/cli/mcycle.js site --out "$RUNNER_TEMP/site" --base-url "$BASE_URL"
          cd "$RUNNER_TEMP/site"
          git add --all
          git -c user.name='github-actions[bot]' -c user.email='github-actions[bot]@users.noreply.github.com' \
            commit --allow-empty --message "Publish $GITHUB_REF_NAME"
          git push origin site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${{ runner.temp }}/site
      - id: deploy
        uses: actions/deploy-pages@v4
