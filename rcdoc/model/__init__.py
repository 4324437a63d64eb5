"""Members as frozen, typed data, in N and mm."""
