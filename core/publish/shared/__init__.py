"""What figures, pages and layers share: words, colours, HTML and workbooks."""
