"""HTML pages and folders of results, which put figures and tables together."""
