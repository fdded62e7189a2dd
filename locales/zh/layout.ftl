### 版面用语。

layout-draft = *草稿*：用 `--quick` 生成，数据量过少，不足为据。
layout-appendix = 附录：{ $title }
layout-teacher = 指导教师：{ $name }
layout-own-section = 作者自撰的一节 { $path } 用 Typst 写成，见 report.pdf。

layout-table = 表 { $number }
layout-figure = 图 { $number }
layout-listing = 代码清单 { $number }
layout-continued = （续）
