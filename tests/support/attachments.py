"""Changing what a PDF carries."""


def replacing(name, old, new):
    def change(book):
        content = book.attachments[name].get_file().read_bytes()
        assert old.encode() in content
        book.attachments[name] = content.replace(old.encode(), new.encode())

    return change
