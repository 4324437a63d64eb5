"""Tables of members, in Markdown, CSV or a workbook."""
