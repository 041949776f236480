"""What `import reportgen` offers."""
