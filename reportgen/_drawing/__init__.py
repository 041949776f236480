"""Results as pictures: shapes in millimetres, and the writers that paint them."""
