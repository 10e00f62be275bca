"""Cross-sections: their shapes, the catalog, their names, and what wear leaves of them."""
