"""What is drawn, in which words, colours and shapes, and the documents made from them."""
