// The title block under Typst. To restyle it, copy this file into your project's templates folder.
// It must define title-block(facts), 176 mm wide and of any height. facts holds project, client, location, job, firm,
// member, designed-by, checked-by, approved-by, revision, date and sheet as content, and logo as a file name or none.
// running-block(facts) heads the pages after a member's first. Delete it to have the whole block on every page.

#let entry(name, value, width, weight: "regular") = box(width: width, height: 8.6mm, inset: 1.1mm, {
  place(top, text(5.5pt, fill: luma(95), upper(name)))
  let room = width - 2.2mm
  set text(weight: weight)
  set par(leading: 0.3em)
  place(bottom, context {
    let fits(size) = measure(text(size, value), width: room).height <= 4.6mm
    if measure(text(9pt, value)).width <= room { text(9pt, value) } else {
      text((6.5pt, 5.5pt, 4.5pt, 3.5pt).filter(fits).at(0, default: 2.5pt), value)
    }
  })
})

#let boxes(..cells) = grid(columns: cells.pos().len(), stroke: 0.4pt, ..cells)

#let has-firm(facts) = (facts.firm, facts.client, facts.location).any(fact => fact != []) or facts.logo != none

#let title-block(facts) = stack(
  if has-firm(facts) {
    let logo = if facts.logo != none {
      (box(width: 22mm, height: 8.6mm, inset: 0.8mm, image(facts.logo, width: 100%, height: 100%, fit: "contain")),)
    } else { () }
    boxes(
      ..logo,
      entry("Firm", facts.firm, 84mm - logo.len() * 22mm, weight: "bold"),
      entry("Client", facts.client, 46mm),
      entry("Location", facts.location, 46mm),
    )
  },
  boxes(
    entry("Project", facts.project, 84mm, weight: "bold"),
    entry("Job", facts.job, 46mm),
    entry("Revision", facts.revision, 23mm),
    entry("Sheet", facts.sheet, 23mm),
  ),
  boxes(
    entry("Member", facts.member, 84mm),
    entry("Designed by", facts.designed-by, 23mm),
    entry("Checked by", facts.checked-by, 23mm),
    entry("Approved by", facts.approved-by, 23mm),
    entry("Date", facts.date, 23mm),
  ),
)

#let running-block(facts) = boxes(
  entry("Project", facts.project, 36mm, weight: "bold"),
  entry("Member", facts.member, 36mm),
  entry("Job", facts.job, 17mm),
  entry("Rev.", facts.revision, 8mm),
  entry("Designed", facts.designed-by, 13mm),
  entry("Checked", facts.checked-by, 13mm),
  entry("Approved", facts.approved-by, 14mm),
  entry("Date", facts.date, 17mm),
  entry("Sheet", facts.sheet, 22mm),
)
