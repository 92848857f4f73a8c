# This workflow has not been run on GitHub. The script that it calls has been run on Debian 12.
name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The script installs Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to another user than the container's, and one check installs from its git URL.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
