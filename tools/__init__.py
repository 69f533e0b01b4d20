"""Scripts that rebuild what the repository holds in generated form."""
