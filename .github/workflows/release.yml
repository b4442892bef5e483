name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Check, and build the archives
        run: mvn -B verify -Pstandalone ${{ runner.os != 'Linux' && '-DskipTests' || '' }}
      - name: Run the demo from the standalone archive
        run: |
          mkdir unpacked && cd unpacked
          if [ "$RUNNER_OS" = Windows ]; then
            unzip -q ../cli/target/concgt-*-windows-*.zip
            ./concgt-*/bin/concgt.cmd demo
          else
            tar -xzf ../cli/target/concgt-*-*-*.tar.gz
            ./concgt-*/bin/concgt demo
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: ${{ runner.os == 'Linux' && 'cli/target/concgt-*' || 'cli/target/concgt-*-*-*' }}
          if-no-files-found: error

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" concgt-* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
