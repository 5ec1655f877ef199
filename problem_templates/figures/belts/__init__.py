"""Belt and rope drives."""
