let answers = 0

export const GET = () => Response.json([`Answer ${++answers}`])
