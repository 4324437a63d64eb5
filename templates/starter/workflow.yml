name: TITLE
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # Set the repository variable RCDOC_SOURCE to git+URL@COMMIT of your copy of rcdoc.
      - name: Install rcdoc
        env:
          RCDOC_SOURCE: ${{ vars.RCDOC_SOURCE }}
        run: pip install "${RCDOC_SOURCE:?Set the repository variable RCDOC_SOURCE to git+URL@COMMIT}"
      - name: Say what changed
        if: github.event_name == 'pull_request'
        continue-on-error: true
        run: rcdoc diff --since ${{ github.event.pull_request.base.sha }} FOLDER --markdown >> "$GITHUB_STEP_SUMMARY"
      - name: Mark failures and warnings
        continue-on-error: true
        run: rcdoc check FOLDER --github --strict
      # Fails if any member fails, and with --strict on any warning. The report is written all the same.
      - name: Build the report
        run: rcdoc build FOLDER --strict
      - name: Write the bar bending schedule
        if: ${{ !cancelled() }}
        run: rcdoc schedule FOLDER
      - name: Keep the report
        if: always()
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: |
            build/*.pdf
            build/*-bars.*
