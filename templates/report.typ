{%# The layout of report.pdf and appendix.pdf. docs/templates.md says what a template is given. #%}
{% set report = results.spec.report %}
#set document(title: {{ report.title | quoted }}, author: {{ report.author | quoted }})
#set page(
  paper: {{ ("us-letter" if report.paper == "letter" else "a4") | quoted }},
  margin: (x: 1.8cm, top: 1.7cm, bottom: 1.9cm),
  footer: context align(center, text(8pt, counter(page).display("1"))),
{% if results.spec.is_draft %}
  header: align(center, text(8pt, fill: rgb("#a33"))[{{ t("layout-draft") | text }}]),
{% endif %}
)
#set text(font: "Libertinus Serif", size: 10pt, lang: {{ lang | quoted }})
#set par(justify: true, leading: 0.52em, spacing: 0.75em)
#set list(indent: 0.2em, body-indent: 0.45em, spacing: 0.6em)
#set heading(numbering: "1.1")
#show heading: set text(12pt)
#show heading.where(level: 2): set text(10.5pt)
#show math.equation.where(block: true): set block(above: 0.6em, below: 0.7em)
#show link: set text(fill: rgb("#17406b"))
#show heading: set block(above: 1.2em, below: 0.65em)
#show raw: set text(8pt)
// A word too long for a line or a cell may break anywhere.
#let breakable(word) = word.text.clusters().map(box).join()
#show regex("[^\\s\\p{Han}]{70,}"): breakable

// What a caption begins with, where # stands for its number.
#let kinds = (
  table: {{ t("layout-table", number="#") | quoted }},
  figure: {{ t("layout-figure", number="#") | quoted }},
  listing: {{ t("layout-listing", number="#") | quoted }},
)

#let tints = (fail: rgb("#f6d0ca"), suspect: rgb("#fdecb8"), pass: none, "n/a": none)
#let inks = (fail: rgb("#9c2415"), suspect: rgb("#6b5000"), pass: rgb("#23683a"), "n/a": luma(90))

// A table cell with a verdict: a symbol of fixed width keeps the digits before it aligned.
#let judged(verdict, symbol, body) = table.cell(fill: tints.at(verdict), {
  if body != [] { body + h(2pt) }
  box(width: 6pt, align(center, text(9pt, font: "DejaVu Sans Mono", top-edge: 5pt, fill: inks.at(verdict), symbol)))
})

#let caption(kind, number, body) = {
  set text(9pt)
  set par(leading: 0.45em)
  [#strong(kind.replace("#", number)) #body]
}

// A long name wraps, so that it leaves room for the other columns.
#let capped(width, body) = context if measure(body).width > width { block(width: width, body) } else { body }

// The first row of a table's header, which is empty on the page where the table begins.
#let continued(number, columns) = table.cell(colspan: columns, inset: 0pt, align: left, context {
  if here().page() > query(selector(<table>).before(here())).last().location().page() {
    block(inset: (bottom: 4pt), caption(kinds.table, number)[{{ t("layout-continued") }}])
  }
})

// For a last column without width. A cell cannot break, so the rows that it spans stay on one page.
#let tie(rows) = table.cell(rowspan: rows, inset: 0pt)[]

#let exhibit(number, anchor, legend, is-short, ..cells) = block(
  width: 100%, above: 1em, below: 1em, breakable: not is-short, {
    block(sticky: true, below: 0.55em, [#metadata(none)<table>#anchor#caption(kinds.table, number, legend)])
    set text(8pt)
    set par(justify: false, leading: 0.42em)
    show raw: set text(7pt)
    show regex("[^\\s\\p{Han}]{24,}"): word => context if text.size < 8pt { word } else { breakable(word) }
    set table.cell(breakable: false)
    align(center, table(stroke: none, inset: (x: 3.5pt, y: 2.3pt), ..cells, table.hline(stroke: 0.7pt)))
  },
)

#let picture(number, anchor, legend, alt, path) = block(width: 100%, above: 0.9em, below: 1em, breakable: false, {
  anchor
  image(path, width: 100%, alt: alt)
  if number != "" { block(above: 0.5em, caption(kinds.figure, number, legend)) }
})

#let listing(number, anchor, legend, language, first, lines) = block(width: 100%, above: 1em, below: 1em, {
  block(sticky: true, below: 0.55em, anchor + caption(kinds.listing, number, legend))
  set par(justify: false)
  show raw.line: line => box(width: 2em, align(right, text(fill: luma(110), str(line.number + first - 1)))) + h(1em) + line.body
  raw(lines.join("\n", default: ""), lang: language, block: true)
})

#align(center)[
  #set par(justify: false)
  #show regex("[^\\s\\p{Han}]{40,}"): breakable
  #text(17pt, weight: "bold")[{{ t("layout-appendix", title=report.title) if is_appendix else report.title }}]
{% if report.subtitle %}

  #text(12pt)[{{ report.subtitle }}]
{% endif %}
{% if report.author %}

  #text(11pt)[{{ report.author }}]
{% endif %}

  {{ [report.institution, report.course] | select | join(" · ") }}

  {{ [report.teacher and t("layout-teacher", name=report.teacher), report.date or today] | select | join(" · ") }}
]
{% macro anchor(label) %}[{% if label %}#metadata(none)<{{ label | safe }}>{% endif %}]{% endmacro %}
{% set last = namespace(table="") %}
{% for item in items %}

{% if item.type == "heading" %}
#counter(heading).update({{ item.number - 1 if item.level == 1 else "(%d, %d)" | format(item.number, item.subnumber - 1) | safe }})
#heading(level: {{ item.level }})[{{ item.title | text }}] <{{ item.label | safe }}>
{% elif item.type == "paragraph" and "$$" in item.text and item.text | length < 900 %}
{%# A short paragraph stays on one page with its formula. #%}
#block(width: 100%, breakable: false)[{{ item.text | text }}]
{% elif item.type == "paragraph" %}
{{ item.text | text }}
{% elif item.type == "list" %}
{% for entry in item.items %}
- {{ entry | text }}
{% endfor %}
{% elif item.type == "figure" %}
#picture({{ item.number | quoted }}, {{ anchor(item.label) | safe }}, [{{ item.caption | text }}], {{ item.alt | quoted }}, {{ item.path | quoted }})
{% elif item.type == "listing" %}
#listing({{ item.number | quoted }}, {{ anchor(item.label) | safe }}, [{{ item.listing.caption | text }}], {{ item.listing.language | quoted }}, {{ item.listing.first_line }}, (
{% for line in item.listing.lines %}
  {{ line | quoted }},
{% endfor %}
))
{% elif item.type == "own" %}
#include {{ ("own/" ~ item.path) | quoted }}
{% elif item.type == "table" and item.table.name == "references" %}
#text(8pt, grid(columns: (auto, 1fr), column-gutter: 0.5em, row-gutter: 0.55em, align: (right, left),
{% for row in item.table.rows %}
  [#metadata(none)<work-{{ loop.index }}>{{ row[0].text | text }}], [{{ row[1].text | text }}],
{% endfor %}
))
{% elif item.type == "table" %}
{% set table = item.table %}
{% set last.table = item.number or last.table %}
{% set is_prose = table.columns | list | reject("in", "lcr") | list | length > 0 %}
#exhibit(
  {{ last.table | quoted }},
  {{ anchor(item.label) | safe }},
  [{{ table.caption | text if item.number else t("layout-continued") }}],
  {{ "true" if item.is_short and table.rows | length <= (5 if is_prose else 16) else "false" }},
  columns: ({% for letter in table.columns | list %}{% if letter not in "lcr" %}{{ letter }}fr{% elif table.is_turned and not loop.first and not loop.last %}{{ 24 if table.head | length <= 18 else 16 }}pt{% else %}auto{% endif %}, {% endfor %}0pt),
  align: ({% for letter in table.columns %}{{ {"r": "right", "c": "center"}[letter] | default("left") }}, {% endfor %}),
{% if is_prose %}
  inset: (x: 4pt, y: 2.6pt),
{% endif %}
{% if table.groups %}
  column-gutter: ({% for title, span in table.groups %}{% for i in range(span) %}{{ 5 if loop.last else 0 }}pt, {% endfor %}{% endfor %}).slice(0, -1) + (0pt,),
{% endif %}
  table.header(
    continued({{ last.table | quoted }}, {{ table.head | length + 1 }}),
    table.hline(stroke: 0.7pt),
{% if table.groups %}
    {% for title, span in table.groups %}table.cell(colspan: {{ span }}, align: center{% if title %}, stroke: (bottom: 0.3pt){% endif %})[#capped(100pt, strong[{{ title | text }}])], {% endfor %}tie(1),
{% endif %}
{% for title in table.head %}
{% if table.is_turned and not loop.first %}
    table.cell(align: center + bottom, rotate(-90deg, reflow: true, capped(130pt, align(left)[{{ title | text }}~]))),
{% else %}
    table.cell(align: bottom, capped({{ 54 if table.head | length > 7 and not table.groups and not loop.first else 100 }}pt)[{{ title | text }}]),
{% endif %}
{% endfor %}
    tie(1),
    table.hline(stroke: 0.4pt),
  ),
{%# The last rows go to a new page together, unless their text is so long that they might not fit on one. #%}
{% set ending %}{% for row in table.rows[-3:] %}{{ row | map(attribute="text") | join }}{% endfor %}{% endset %}
{% set tied = 3 if table.rows | length > 4 and ending | length < 1000 else 1 %}
{% for row in table.rows %}
{% if table.name == "design" and "*" in row[0].text and "§" in row[0].text and not loop.first %}
  table.hline(stroke: 0.25pt + luma(150)),
{% endif %}
  {%+ for cell in row %}{% if cell.verdict %}judged({{ cell.verdict | quoted }}, {{ cell.verdict | symbol | quoted }}){% elif table.columns[loop.index0] == "l" and cell.text | length > 26 %}capped({{ 90 if is_prose else 140 }}pt){% endif %}[{{ cell.text | cell }}], {% endfor %}{% if loop.revindex >= tied %}tie({{ tied if loop.revindex == tied else 1 }}),{% endif %}

{% endfor %}
)
{% endif %}
{% endfor %}
