"""Member tables (`haunch batch`) and design tables (`haunch table`)."""
