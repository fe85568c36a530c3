# The manual as a site, built by `./run docs`. It works from a folder, with no server and no network.
# tools/scripts/site/hooks.py adds the navigation, so a new page needs no line here.
site_name: OpenGL geometry workbook
site_dir: build/site
use_directory_urls: false
hooks: [tools/scripts/site/hooks.py]

theme:
  name: material
  custom_dir: tools/scripts/site/theme
  font: false
  icon: {logo: material/vector-triangle}
  palette: {primary: blue grey, accent: deep orange}
  features: [navigation.sections, search.highlight]

markdown_extensions:
  - md_in_html
  - tables
  - toc: {permalink: true, toc_depth: 2}
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.highlight
  - pymdownx.superfences

extra: {generator: false}
extra_css: [assets/katex/katex.min.css, assets/workbook.css]
extra_javascript: [assets/katex/katex.js, assets/formulas.js]
