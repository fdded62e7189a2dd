### The words of the page layout. All but the first are plain text, without markup.

layout-draft = *DRAFT:* made with `--quick`, with too little data to rely on.
layout-appendix = Appendix: { $title }
layout-teacher = Teacher: { $name }
layout-own-section = The author's section { $path } is written in Typst, and is in report.pdf.

## What a caption begins with.

layout-table = Table { $number }.
layout-figure = Figure { $number }.
layout-listing = Listing { $number }.
layout-continued = Continued.
