### 几节共用的短语。

shared-with-p = { $name }（{ $p }）
shared-moved = 限于篇幅，{ $exhibits } 收入 `appendix.pdf`。
shared-moved-notes = 限于篇幅，本节的注释收入 `appendix.pdf`。
