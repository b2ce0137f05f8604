// The domain and the server that every app here is written for.

export interface Product {
  id: number
  name: string
  price: number
}
export interface Order {
  id: string
  total: number
}
export interface Page {
  products: Product[]
  next: number | null
}
export interface Search {
  text: string
  sort?: 'price' | 'name'
}
export interface Card {
  kind: 'card'
  last4: string
}
export interface Invoice {
  kind: 'invoice'
  dueDays: number
}
export type Payment = Card | Invoice
export type Stocked = Product & { stock: number }
export type OrderId = string & { readonly brand: 'order' }

export declare class ShopError extends Error {
  code: number
}

export declare const product: Product
export declare const page: Page
export declare const ids: number[]
export declare const flag: boolean
export declare const maybeId: number | undefined
export declare const maybeProduct: Product | undefined

export declare function getProduct(id: number, signal?: AbortSignal): Promise<Product>
export declare function findProduct(): Promise<Product | null>
export declare function getProducts(): Promise<Product[]>
export declare function searchProducts(search: Search): Promise<Product[]>
export declare function getPage(cursor: number | null | undefined): Promise<Page>
export declare function getOrder(): Promise<Order>
export declare function getPayment(): Promise<Payment>
export declare function getStocked(): Promise<Stocked>
export declare function getUntyped(): Promise<any>
export declare function saveProduct(product: Product): Promise<Product>
export declare function placeOrder(productIds: number[]): Promise<Order>
export declare function signOut(): Promise<void>

export const keys = {
  all: ['products'] as const,
  search: (search: Search) => [...keys.all, 'search', search] as const,
  detail: (id: number) => [...keys.all, 'detail', id] as const,
}
export type DetailKey = ReturnType<typeof keys.detail>
