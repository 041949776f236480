"""The five works: which studies each is made of. What each says is in templates/."""
