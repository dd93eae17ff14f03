name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run check
      - run: sudo apt-get update && sudo apt-get install -y poppler-utils imagemagick libtiff-tools
      - run: npm test
      - run: npm run check:package
      - run: npm run check:install

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      # Without a window the test fails here, instead of saying why it did not run.
      PARKIET_REQUIRE_ELECTRON: '1'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      - run: npx install-electron

      - name: Test the real window
        if: runner.os != 'Linux'
        run: npm test -- test/hosts/electron-real.built.test.ts
      - name: Test the real window on a virtual display
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum npm test -- test/hosts/electron-real.built.test.ts

      - name: Build the installer
        if: runner.os != 'Linux'
        run: npm run package
      - name: Build the AppImage and the Debian package
        if: runner.os == 'Linux'
        run: >-
          npm run package -- --linux AppImage deb
          "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          "-c.linux.maintainer=$GITHUB_REPOSITORY_OWNER <$GITHUB_REPOSITORY_OWNER@users.noreply.github.com>"

      - uses: actions/upload-artifact@v4
        with:
          name: Parkiet-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
          if-no-files-found: error
