// The look of a sheet under Typst. sheet.tex is its twin for LaTeX.
// rcdoc breaks formulas and sizes tables for a text width of 176 mm, and the columns of `working`.

#import "title-block.typ" as office
#import office: title-block
#import "fonts.typ": families
#import "spacing.typ": close

#let ink = rgb("1f3a5f")
#let green = rgb("1b6b34")
#let red = rgb("a61c1c")
#let grey = luma(95)
#let thin = 0.4pt
// A chapter that runs a little way onto another page is set again with less space between its lines, in the same type.
#let gap(usual, least) = if close { least } else { usual }

#let code(body) = text(font: "DejaVu Sans Mono", size: 0.85em, body)
#let word(body) = math.class("normal", math.upright(body))

// Shrinks what would cross a margin.
#let within(width, body) = context {
  let natural = measure(body).width
  if natural <= width { box(body) } else {
    box(scale(width / natural * 100%, reflow: true, box(width: natural + 0.1pt, body)))
  }
}

#let bookmark(level, name) = place(hide(heading(level: level, name)))

// Each chapter is typeset alone, so that it can be cached. rcdoc fills these links in when it joins them.

#let goto(anchor, body) = link("rcdoc:goto/" + anchor, body)
#let page-of(anchor) = link("rcdoc:page/" + anchor, box(width: 2.5em, height: 0.7em))
#let sheet-number = link("rcdoc:sheet", box(width: 6em, height: 0.7em))
#let alarm(body) = text(fill: red, weight: "bold", body)

// The same glyphs in the same order give every chapter the same fonts, which a bundle then stores once.
#let glyphs(shared) = page(width: auto, height: auto, {
  "0123456789 of"
  let common = range(32, 127).map(str.from-unicode).join() + "\u{a0}²³⁴×·−°Ø–—‘’“”•"
  if shared { common + strong(common) + emph(common) }
})

#let chapter(shared-fonts, body) = {
  set document(date: none)
  let other-scripts = families.map(name => (name: name, covers: regex("[\u{400}-\u{1fff}\u{200c}\u{200d}\u{2c00}-\u{ffff}]")))
  set text(font: (..other-scripts, "New Computer Modern", "New Computer Modern Math"), size: 9.5pt, lang: "en", hyphenate: false, ligatures: false)
  set par(leading: gap(0.55em, 0.46em), spacing: gap(2.6mm, 1.6mm))
  set block(spacing: gap(2.6mm, 1.6mm))
  set list(indent: 1.5mm, spacing: 1.7mm)
  set enum(indent: 1.5mm, spacing: 1.7mm)
  show math.equation: set text(weight: 400)
  glyphs(shared-fonts)
  // The pages read their facts from a file. Were they in the page's style, Typst could reuse no layout from an earlier chapter.
  let facts() = {
    import "facts.typ"
    facts.stated + (sheet: sheet-number)
  }
  // With a lighter block for later pages, the whole one stands at the head of the first page's text.
  let lighter = dictionary(office).at("running-block", default: none)
  let running = if lighter == none { title-block } else { lighter }
  context page(
    paper: "a4",
    margin: (left: 22mm, right: 12mm, bottom: 17mm, top: 14.8mm + measure(running(facts()), width: 176mm).height),
    header: context if lighter == none or here().page() > 2 { running(facts()) },
    header-ascent: 4mm,
    footer: context text(7pt, fill: grey, [#facts().basis #h(1fr) #within(90mm, facts().source)]),
    {
      if lighter != none {
        context block(below: 4mm, pad(top: -4mm - measure(lighter(facts()), width: 176mm).height, title-block(facts())))
      }
      body
      context if here().page() > 2 and here().position().y < 150mm { place(link("rcdoc:spills", box(width: 1pt, height: 1pt))) }
    },
  )
}

#let cover(subject, finding) = {
  import "facts.typ": stated as facts
  bookmark(1, "Cover")
  v(1fr)
  align(center, {
    if facts.logo != none { image(facts.logo, width: 60mm, height: 28mm, fit: "contain") }
    block(text(14pt, weight: "bold", facts.firm))
    v(14mm)
    block(text(24pt, weight: "bold", fill: ink, facts.project))
    v(4mm)
    block(text(15pt, subject))
    v(8mm)
    let named = (Client: facts.client, Location: facts.location, Job: facts.job, Revision: facts.revision, Date: facts.date)
    let rows = named.pairs().filter(pair => pair.at(1) != []).map(((name, value)) => (text(fill: grey, name), value))
    text(11pt, grid(columns: (24mm, auto), align: left, row-gutter: 3mm, ..rows.flatten()))
    v(8mm)
    block(text(11pt, finding))
  })
  v(1.4fr)
  table(
    columns: (30mm, 50mm, 1fr, 34mm), rows: (auto, 15mm), stroke: thin, align: horizon,
    [], [*Name*], [*Signature*], [*Date*],
    [Designed by], facts.designed-by, [], [],
    [Checked by], facts.checked-by, [], [],
    [Approved by], facts.approved-by, [], [],
  )
  text(8pt)[The engineers who sign above are responsible for these calculations. The program that set them out certifies nothing.]
}

// The answer

#let member-title(name, verdict, passed) = block(sticky: true, above: 4mm, below: 3mm, {
  let colour = if passed { green } else { red }
  bookmark(1, name)
  grid(
    columns: (1fr, auto), column-gutter: 4mm, align: horizon,
    text(14pt, weight: "bold", fill: ink, name),
    if verdict != "" { box(stroke: 1pt + colour, inset: 1.7mm, text(10.5pt, weight: "bold", fill: colour, verdict)) },
  )
})

#let ruled(columns, alignments, header, cells) = {
  set text(8.5pt)
  set table.cell(breakable: false)
  table(
    columns: columns, align: alignments, stroke: none, inset: (x: 1.4mm, y: gap(1mm, 0.7mm)),
    table.header(table.hline(stroke: 0.6pt), ..header, table.hline(stroke: thin)),
    ..cells,
    table.hline(stroke: 0.6pt),
  )
}

#let checks(rows) = ruled(
  (1fr, auto, auto, auto, auto, 21mm, 11mm),
  (left, left, right, right, right, left, right),
  ("Check", "Clause", "Demand", "Capacity", "Ratio", "", "").map(strong),
  rows.map(row => (
    ..row.cells,
    if row.bar != none {
      box(width: 18mm, height: 1.9mm, stroke: thin, box(width: row.bar * 100%, height: 100%, fill: if row.passed { ink } else { red }))
    },
    if row.passed [OK] else { text(fill: red, weight: "bold")[FAIL] },
  )).flatten(),
)

// Prose

#let subheading(body, name) = block(sticky: true, above: 4mm, below: 2mm, {
  bookmark(2, name)
  text(10.5pt, weight: "bold", fill: ink, body)
})

#let particulars(paragraphs) = block(text(8.5pt, paragraphs.map(block.with(spacing: gap(1.6mm, 1.4mm))).join()))
#let data-table(columns, alignments, header, rows) = ruled(columns, alignments, header, rows.flatten())
#let sketch-table(columns, alignments, header, rows) = ruled(
  columns, alignments.map(across => across + horizon), header,
  rows.map(row => (..row.slice(0, -1), table.cell(inset: (y: 0.5mm), row.last())))
    .intersperse(table.hline(stroke: thin + rgb("d5dbe4"))).flatten(),
)
#let quotation(body) = pad(left: 6mm, body)
#let listing(source) = block(code(source))
#let equation(body) = block(width: 100%, layout(size => align(center, within(size.width, body))))
#let rule() = line(length: 100%, stroke: thin)

#let picture(file, caption, width: auto) = block(width: 100%, breakable: false, align(center, {
  layout(size => {
    let natural = measure(image(file, width: width))
    image(file, width: natural.width * calc.min(1, size.width / natural.width, 110mm / natural.height))
  })
  emph(caption)
}))

// Figures

#let strokes = (
  "none": none,
  hairline: 0.3pt,
  normal: (thickness: 0.6pt, join: "round"),
  heavy: (thickness: 1.1pt, join: "round"),
  dashed: (thickness: 0.4pt, dash: (2pt, 1.5pt)),
  axis: (thickness: 0.4pt, dash: (5pt, 1.5pt, 1pt, 1.5pt)),
)
#let fills = ("none": none, white: white, light: rgb("eef1f5"), shade: rgb("d5dbe4"), black: black)

#let drawing(width, height, shapes) = block(
  width: 100%, breakable: false, align(center, box(width: width, height: height, text(8pt, shapes))),
)

#let polyline(points, stroke, fill, closed) = place(top + left, curve(
  stroke: strokes.at(stroke), fill: fills.at(fill),
  curve.move(points.first()), ..points.slice(1).map(curve.line),
  ..if closed { (curve.close(mode: "straight"),) },
))

#let disc(centre, radius, fill) = place(
  top + left, dx: centre.at(0) - radius, dy: centre.at(1) - radius,
  circle(radius: radius, fill: fills.at(fill), stroke: strokes.hairline),
)

#let tag(centre, body, turned) = place(top + left, dx: centre.at(0), dy: centre.at(1), rotate(
  if turned { -90deg } else { 0deg }, origin: top + left,
  move(dx: -90mm, dy: -5mm, box(width: 180mm, height: 10mm, align(center + horizon, body))),
))

// The working: each function gives the cells of one row

#let reference(clause) = text(7.5pt, clause)
#let output(body) = table.cell(align: bottom, text(9pt, body))
#let full(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  body
}

#let working(..rows) = block(above: gap(4mm, 2mm), {
  set table.cell(breakable: false)
  table(
    columns: (22mm, 120mm, 34mm), inset: (x: 1.5mm, y: gap(1.15mm, 0.75mm)),
    stroke: (x: thin, y: none),
    table.header(table.hline(stroke: thin), [*Reference*], [*Calculation*], [*Output*], table.hline(stroke: thin)),
    ..rows,
    table.footer(table.cell(colspan: 3, inset: 0pt, stroke: (top: thin))[]),
  )
})

#let part(title, name) = (
  table.header(level: 2, repeat: false, table.cell(colspan: 3, fill: luma(238), inset: (y: gap(1.5mm, 1mm)), {
    bookmark(2, name)
    text(weight: "bold", fill: ink, title)
  })),
)

#let note(clause, sentence, result) = (reference(clause), sentence, output(result))

// Measuring doubles the cost of a row, so only a formula that rcdoc finds `tight` is measured.
#let step(clause, caption, symbol, lines, result, tab: none, tight: false) = {
  let first = $#symbol #lines.first()$
  let formula = if lines.len() == 1 { first } else { stack(spacing: gap(1.7mm, 1mm), first, ..lines.slice(1).map(line => $#hide(symbol) #line$)) }
  formula = full(if tight { within(if tab == none { 113mm } else { 117mm - tab }, formula) } else if tab != none { box(formula) } else { formula })
  if tab != none {
    (table.cell(align: horizon, reference(clause)), box(width: tab, caption) + formula, table.cell(align: horizon, text(9pt, result)))
  } else {
    (reference(clause), stack(spacing: gap(1.7mm, 1.2mm), caption, pad(left: 4mm, formula)), output(result))
  }
}

#let brief(clause, body, verdict, opens) = (
  ..if opens { (table.hline(stroke: thin),) },
  table.cell(inset: (y: gap(0.85mm, 0.65mm)), reference(clause)),
  table.cell(colspan: 2, inset: (y: gap(0.85mm, 0.65mm)), text(8.5pt, { body; if verdict != "" { h(1fr); box(inset: (left: 2mm), strong(verdict)) } })),
)
#let wide-row(clause, caption, body) = (reference(clause), table.cell(colspan: 2, stack(spacing: 2mm, caption, body)))
#let figure-row(body) = (table.cell(colspan: 3, stroke: thin, body),)
