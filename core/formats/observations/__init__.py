"""What stations and surveys have observed."""
