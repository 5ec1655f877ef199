"""Django's PostgreSQL backend, with a cheaper test that a connection is alive."""
